/** Invented towns and clubs: the name in match labels, what the teams file adds, and the ground. */
export const CLUBS: readonly (readonly [label: string, suffix: string, venue: string])[] = [
  ["Aldermoor United", "FC", "Foundry Lane"],
  ["Brackwater & Fenn Albion", "FC", "The Saltings"],
  ["Atlético Valmora", "CF", "Estadio del Almendro"],
  ["Corvane City", "FC", "Rookery Park"],
  ["Dunharrow Rovers", "FC", "Tanner's Field"],
  ["Étoile Marisol", "FC", "Stade des Écluses"],
  ["Farrowgate Town", "AFC", "Millrace Road"],
  ["Glenmarrow Athletic", "FC", "Heather Bank"],
  ["Hollowmere Wanderers", "FC", "Lantern Ground"],
  ["Ironvale", "FC", "The Slagheap"],
  ["Juniper Quay", "FC", "Pilot Street"],
  ["Kestrelford County", "FC", "Falconer's Way"],
  ["Larkhaven", "AFC", "Ropewalk Stadium"],
  ["Mörwald Kickers", "SV", "Tannenpark"],
  ["Netherwick Town", "FC", "Cooper's Meadow"],
  ["Oakenshore Rangers", "FC", "Driftwood Park"],
  ["Pellbrook Orient", "FC", "Signal Box Lane"],
  ["Quarrendale", "FC", "The Cuttings"],
  ["Sporting São Telmar", "FC", "Campo das Gaivotas"],
  ["Thistlecombe Villa", "FC", "Beacon Rise"],
];

/** The parts from which a country's players are named: a surname is a stem and an ending. */
interface Origin {
  country: string;
  given: string[];
  stems: string[];
  endings: string[];
}

function origin(country: string, given: string, stems: string, endings: string): Origin {
  return { country, given: given.split(" "), stems: stems.split(" "), endings: endings.split(" ") };
}

export const ORIGINS: readonly Origin[] = [
  origin(
    "England",
    "Alfie Callum Dominic Ellis Freddie Harvey Isaac Jude Kieran Lewis Marcus Owen Reece Toby",
    "Ashen Brindle Cobble Dray Fallow Garth Hather Kettle Marl Nettle Pember Thack Wither Yar",
    "wick shaw mere combe hurst stow by den cott leigh",
  ),
  origin(
    "Spain",
    "Adrián Álvaro Andrés Darío Héctor Iñaki Joaquín Martín Nicolás Raúl Rubén Tomás",
    "Alber Barran Cordel Escal Fontal Golmar Lumbr Montar Olmed Quintr Torral Valdr",
    "ález eño ino uela ejo ández osa illa",
  ),
  origin(
    "France",
    "Aurélien Benoît Cédric Clément Émile Gaël Jérémy Loïc Mathéo Noé Rémi Théo",
    "Beauv Chantr Delor Fauch Grandv Lavour Marchel Perrav Rouss Sauvel Tourn Vaudr",
    "ière anel onnet illé aret igny ault éas",
  ),
  origin(
    "Sweden",
    "Anders Björn Elias Gösta Håkan Isak Jörgen Linus Måns Nils Pär Sören",
    "Alm Björn Dunder Ek Fjäll Gran Hägg Kvarn Ljung Rönn Sjö Törn",
    "vall hed myr skär näs kulle brant lid",
  ),
  origin(
    "Croatia",
    "Ante Dario Dražen Ivan Josip Krešimir Lovro Marin Mislav Saša Tomislav Željko",
    "Brez Cvet Drač Golub Hrast Jasen Klen Lešt Mrav Orah Šljiv Vrb",
    "anić ovec ušić inski arević elić",
  ),
  origin(
    "Brazil",
    "André Caio César Fábio João Júlio Lúcio Márcio Otávio Renan Sérgio Vinícius",
    "Arar Bambuz Carval Figuer Goiab Jatob Limoar Mangab Pinhal Quaresm Serrad Taquar",
    "ão eira inho ães edo oso",
  ),
];
