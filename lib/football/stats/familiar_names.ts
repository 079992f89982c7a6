import { fold } from "../../io/bytes/text.ts";
import type { Player } from "../model/roster.ts";

/** Well-known players whose legal names, here folded, do not tell what they are called. */
const KNOWN_AS = new Map(Object.entries({
  "alexis alejandro sanchez sanchez": "Alexis Sánchez",
  "alvaro borja morata martin": "Álvaro Morata",
  "bamidele alli": "Dele Alli",
  "cesar azpilicueta tanco": "César Azpilicueta",
  "christian dannemann eriksen": "Christian Eriksen",
  "cristiano ronaldo dos santos aveiro": "Cristiano Ronaldo",
  "david de gea quintana": "David de Gea",
  "david josue jimenez silva": "David Silva",
  "ederson santana de moraes": "Ederson",
  "fernando luiz rosa": "Fernandinho",
  "francesc fabregas i soler": "Cesc Fàbregas",
  "gabriel fernando de jesus": "Gabriel Jesus",
  "lionel andres messi cuccittini": "Lionel Messi",
  "mohamed salah ghaly": "Mohamed Salah",
  "neymar da silva santos junior": "Neymar",
  "nicolas hernan otamendi": "Nicolás Otamendi",
  "philippe coutinho correia": "Philippe Coutinho",
  "raheem shaquille sterling": "Raheem Sterling",
  "roberto firmino barbosa de oliveira": "Roberto Firmino",
  "romelu lukaku menama": "Romelu Lukaku",
  "sergio leonel aguero del castillo": "Sergio Agüero",
}));

/**
 * The name that fans use: the roster's short name, with its initial spelt out (`K. De Bruyne` gives
 * `Kevin De Bruyne`). Without one the legal name stays, as no rule tells which of its words to keep.
 */
export function familiarName({ name, shortName }: Pick<Player, "name" | "shortName">): string {
  const known = KNOWN_AS.get(fold(name));
  if (known || !shortName) return known ?? name;
  const [, initial, surname] = /^(\p{L})\. (.+)$/u.exec(shortName) ?? [];
  if (!initial) return shortName;
  const given = name.split(" ")
    .find((word) => fold(word).startsWith(fold(initial)) && !surname.split(" ").includes(word));
  return given ? `${given} ${surname}` : shortName;
}
