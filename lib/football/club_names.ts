import { Vocabulary } from "../names/vocabulary.ts";

/** How football's clubs and countries are written. */
export const CLUB_NAMES: Vocabulary = new Vocabulary({
  filler:
    "fc afc cf cfc sc ac acf as ss ssc us sv vfb vfl tsg fsv bsc bc ca cd ud u sd rc rcd ogc " +
    "sco jc fk sk if bk club football futbol calcio de del la le of the and &",
  common: "united city town county rovers wanderers albion athletic hotspur hove real deportivo " +
    "atletico sporting racing olympique stade borussia eintracht bayer saint",
  markers: "b ii iii jong castilla reserves u19 u21 u23 w women ladies",
  shortForms: {
    ath: "athletic",
    athletico: "atletico",
    atl: "atletico",
    brom: "bromwich",
    cologne: "koln",
    ein: "eintracht",
    espanol: "espanyol",
    koeln: "koln",
    man: "manchester",
    mgladbach: "monchengladbach",
    muenchen: "munchen",
    munich: "munchen",
    nottm: "nottingham",
    nuremberg: "nurnberg",
    sheff: "sheffield",
    sp: "sporting",
    st: "saint",
    utd: "united",
    weds: "wednesday",
  },
  known: [
    "Athletic Club|Athletic Bilbao",
    "Atletico Madrid|Ath Madrid|Atletico|Atleti",
    "Barcelona|Barca",
    "Borussia Monchengladbach|Monchengladbach|Gladbach",
    "Chievo|Chievo Verona",
    "Hamburger SV|Hamburg|HSV",
    "Hellas Verona|Verona",
    "Internazionale|Internazionale Milano|Inter|Inter Milan",
    "Juventus|Juve",
    "Olympique Lyonnais|Lyon",
    "Paris Saint-Germain|Paris SG|PSG",
    "Stade Rennais|Rennes",
    "Tottenham Hotspur|Tottenham|Spurs",
    "Wolverhampton Wanderers|Wolverhampton|Wolves",
    "Republic of Ireland|Ireland",
    "South Korea|Korea Republic",
    "United States|USA",
    // Neighbours whose names would pass for each other's.
    ..."Ajaccio,Ajaccio GFCO|Gazelec Ajaccio,Bastia,CA Bastia,Dundee,Dundee United".split(","),
    ..."Granada,Granada 74,Milan,Northern Ireland,Paris FC,Wimbledon,AFC Wimbledon".split(","),
  ],
});
