/** Finding one's way in the season's report. It is all in the address, so Back and links work. */

/** A team's page shows only when it is the target. A phone shows one section at a time. */
export function navigationStyle(sections: readonly string[]): string {
  const isOpen = (id: string) => `body:has(#${id}:target, #${id} :target)`;
  const links = sections.map((id) => `${isOpen(id)} nav [href="#${id}"]`).join(", ");
  return `
a { color: var(--primary); text-decoration: none; }
a:hover { text-decoration: underline; }
${links} { color: var(--ink); box-shadow: inset 0 -3px var(--primary); }
.teams { display: flex; flex-wrap: wrap; gap: 8px; }
.teams a { display: block; padding: 8px 14px; border-radius: 8px; background: var(--wash); }
article:not(:target), .teams:has(~ :target) { display: none; }
article > h3 { margin: 6px 0 0; font-size: 26px; }
.record { grid-template-columns: repeat(auto-fit, minmax(100px, 1fr)); gap: 8px; margin-bottom: 24px; }
.record li { padding: 10px 12px; }
.record b { font-size: clamp(16px, 2.2vw, 26px); white-space: nowrap; }
td > .form:only-child { margin-left: 8px; }
@media screen and (max-width: 620px) {
  html { scroll-padding-top: 124px; }
  nav { flex-wrap: wrap; gap: 0 16px; }
  nav a { padding: 7px 0; font-size: 14px; }
  section { margin-top: 20px; }
  main:has(:target) > section:not(:target, :has(:target), #credit),
  main:not(:has(:target)) > section:not(:first-child, #credit) { display: none; }
}
@media print {
  a { color: inherit; }
  #teams:not(:has(:target)) { display: none; }
}
`;
}
