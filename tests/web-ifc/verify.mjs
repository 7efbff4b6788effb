// node verify.mjs ORIGINAL.ifc ASSESSED.ifc RESULTS.json
// Fails unless every member has its category's colour and one set of results, and nothing else looks different.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { api, memberIds, WebIFC } from './reader.mjs';

const COLOURS = {
  normative: '46,160,67',
  serviceable: '244,214,40',
  limited: '245,135,30',
  emergency: '210,35,35',
  'not-assessed': '112,136,166',
  'not-surveyed': '215,215,215',
};

/** For each product, its meshes' colours and their sizes and places. */
function looks(model) {
  const products = new Map();
  api.StreamAllMeshes(model, ({ expressID, geometries }) => {
    // An axis line comes as a part without triangles.
    const indices = part => api.GetGeometry(model, part.geometryExpressID).GetIndexDataSize();
    const parts = Array.from({ length: geometries.size() }, (_, i) => geometries.get(i)).filter(part => indices(part) > 0);
    products.set(expressID, {
      colours: [...new Set(parts.map(({ color }) => [color.x, color.y, color.z].map(share => Math.round(255 * share)).join()))],
      shapes: parts.map(part => [indices(part), ...part.flatTransformation.map(n => Math.round(1e4 * n))].join()),
    });
  });
  return products;
}

/** For each element, the category in each of its result sets. */
function storedCategories(model) {
  const stored = new Map();
  for (const id of api.GetLineIDsWithType(model, WebIFC.IFCRELDEFINESBYPROPERTIES)) {
    const link = api.GetLine(model, id);
    const set = link.RelatingPropertyDefinition?.value && api.GetLine(model, link.RelatingPropertyDefinition.value);
    if (set?.Name?.value === 'RevitCorrosion') {
      const category = set.HasProperties.map(each => api.GetLine(model, each.value)).find(each => each.Name.value === 'category');
      link.RelatedObjects.forEach(({ value }) => stored.set(value, [...(stored.get(value) ?? []), category.NominalValue.value]));
    }
  }
  return stored;
}

/** For each part of an assembly, the assembly. */
function wholes(model) {
  const links = [...api.GetLineIDsWithType(model, WebIFC.IFCRELAGGREGATES)].map(id => api.GetLine(model, id));
  return new Map(links.flatMap(link => link.RelatedObjects.map(part => [part.value, link.RelatingObject.value])));
}

const [originalPath, assessedPath, resultsPath] = process.argv.slice(2);
const [original, assessed] = [originalPath, assessedPath].map(path => api.OpenModel(readFileSync(path)));
const categories = new Map(JSON.parse(readFileSync(resultsPath, 'utf8')).members.map(member => [member.guid, member.category]));
const [before, after, stored] = [looks(original), looks(assessed), storedCategories(assessed)];
const elements = [...api.GetLineIDsWithType(assessed, WebIFC.IFCELEMENT, true)];
const members = new Map(elements.map(id => [id, categories.get(api.GetLine(assessed, id).GlobalId.value)]).filter(([, category]) => category));
const wholeOf = wholes(assessed);

// The plates of a welded member take its colour.
const categoryOf = id => members.get(id) ?? members.get(wholeOf.get(id));

assert.equal(members.size, categories.size, 'the number of members');
assert.equal(stored.size, members.size, 'the number of elements with results');
assert.equal(after.size, before.size, 'the number of products with a mesh');
for (const id of memberIds(assessed).filter(id => after.has(id))) {
  assert.ok(categoryOf(id), `the column or beam #${id} has no category`);
}
for (const [id, category] of members) {
  assert.deepEqual(stored.get(id), [category], `the results of #${id}`);
}
for (const [id, { colours, shapes }] of before) {
  assert.deepEqual(after.get(id).shapes, shapes, `the geometry of #${id}`);
  assert.deepEqual(after.get(id).colours, categoryOf(id) && shapes.length > 0 ? [COLOURS[categoryOf(id)]] : colours, `the colour of #${id}`);
}

const coloured = [...after].filter(([id, { shapes }]) => categoryOf(id) && shapes.length > 0).length;
console.log(`${basename(originalPath)}: ${coloured} members coloured in ${new Set(members.values()).size} categories, ${before.size - coloured} other products unchanged`);
