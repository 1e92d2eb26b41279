// Writes `newer-features.json` from MDN's compatibility data. docs/upgrading.md says when to run it.
import { readFileSync, writeFileSync } from 'node:fs';
import { OLDEST_BROWSERS } from '../../src/runtime/oldest-browsers.ts';

const data = JSON.parse(readFileSync(process.argv[2], 'utf8'));
const libraries = ['dom', 'webworker'].map((name) =>
  readFileSync(`node_modules/typescript/lib/lib.${name}.d.ts`, 'utf8'),
);
/** Code that names anything else of the web platform fails the type check. */
const typed = new Set(libraries.join().match(/\w+/g));

function isNewer({ __compat }) {
  return Object.entries(OLDEST_BROWSERS).some(
    ([browser, oldest]) =>
      ![__compat.support[browser]]
        .flat()
        .some(
          ({ version_added, flags, prefix, alternative_name }) =>
            !(flags || prefix || alternative_name) &&
            Number.parseFloat(String(version_added).replace('≤', '')) <= oldest,
        ),
  );
}

const featuresOf = (group) => Object.entries(group).filter(([, each]) => each.__compat);

/** An interface that is newer stands for its members. */
function newerIn(group, isWanted) {
  return featuresOf(group).flatMap(([owner, feature]) => {
    if (!isWanted(owner)) return [];
    if (isNewer(feature)) return owner;
    return featuresOf(feature)
      .map(([member, each]) => [member.replace(/_static$/, ''), each])
      .filter(([member, each]) => !/[_@]/.test(member) && isWanted(member) && isNewer(each))
      .map(([member]) => `${owner}.${member}`);
  });
}

const namesIn = (...groups) =>
  groups.flatMap(featuresOf).flatMap(([name, feature]) => (isNewer(feature) ? name : []));
const { properties, selectors, types, 'at-rules': atRules } = data.css;
const list = {
  source: `@mdn/browser-compat-data ${data.__meta.version} (CC0)`,
  newerThan: OLDEST_BROWSERS,
  script: [
    ...newerIn(data.javascript.builtins, () => true),
    ...newerIn(data.api, (name) => typed.has(name)),
  ].join(' '),
  properties: namesIn(properties).join(' '),
  selectors: namesIn(selectors).join(' '),
  functions: namesIn(types, types.color, types.image).join(' '),
  atRules: namesIn(atRules).join(' '),
};
writeFileSync('tests/support/newer-features.json', `${JSON.stringify(list, undefined, 2)}\n`);
