// The script of a page. It tries eval, runs the program that the query names, and posts what was printed.
function show(value) {
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || value === null || value instanceof Date) return JSON.stringify(value);
  const members = Object.entries(value).map(([key, part]) => `${key}: ${show(part)}`);
  return `${value.constructor.name} { ${members.join(', ')} }`;
}

function tryEval() {
  try {
    return new Function('return "allowed"')();
  } catch (error) {
    return error.name;
  }
}

const lines = [];
console.log = (value) => lines.push(typeof value === 'string' ? value : show(value));

try {
  const program = await import(`/${location.search.slice(1)}.js`);
  await program.finished;
} catch (error) {
  lines.push(error.stack);
}
await fetch('/report', { method: 'POST', body: JSON.stringify({ eval: tryEval(), output: lines.join('\n') }) });
