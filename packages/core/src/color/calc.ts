// The arithmetic of CSS Values 4 that a color can hold without a page: numbers, percentages and angles.

type Quantity = [value: number, unit: string];

const DEGREES: Record<string, number> = { deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 };
const CONSTANTS: Record<string, number> = { pi: Math.PI, e: Math.E };

/** A function or a bracket with none inside it. */
const INNERMOST = /(?<![\w-])(calc|min|max|clamp|)\(([^()]*)\)/;

const INVALID: Quantity = [Number.NaN, ""];

function readQuantity(text: string): Quantity {
  if (Object.hasOwn(CONSTANTS, text)) return [CONSTANTS[text], ""];
  const [, digits, unit = ""] = /^([-+]?(?:\d*\.)?\d+(?:e[-+]?\d+)?)(%|deg|g?rad|turn)?$/.exec(text) ?? [];
  return unit in DEGREES ? [Number(digits) * DEGREES[unit], "deg"] : [Number(digits), unit];
}

/** Works out operands and the operators between them, from the left. */
function fold(text: string, operator: RegExp, read: (operand: string) => Quantity): Quantity {
  const [first, ...rest] = text.split(operator).map((part) => part.trim());
  let [value, unit] = read(first);
  for (let i = 0; i < rest.length; i += 2) {
    const [other, its] = read(rest[i + 1]);
    if (rest[i] === "*" && !(unit && its)) [value, unit] = [value * other, unit || its];
    else if (rest[i] === "/" && (!its || its === unit)) [value, unit] = [value / other, its ? "" : unit];
    else if (/[-+]/.test(rest[i]) && its === unit) value += rest[i] === "+" ? other : -other;
    else return INVALID;
  }
  return [value, unit];
}

const sumOf = (text: string): Quantity =>
  fold(text, /\s([-+])\s/, (term) => fold(term, /([*/])/, readQuantity));

function call(name: string, inside: string): Quantity {
  const quantities = inside.split(",").map(sumOf);
  const [[, unit]] = quantities;
  const values = quantities.map(([value, its]) => (its === unit ? value : Number.NaN));
  if (name === "min" || name === "max") return [Math[name](...values), unit];
  if (values.length !== (name === "clamp" ? 3 : 1)) return INVALID;
  return name === "clamp" ? [Math.max(values[0], Math.min(values[1], values[2])), unit] : quantities[0];
}

/** The text with each `calc()`, `min()`, `max()` and `clamp()` worked out. One that is not valid leaves `NaN`. */
export function calculate(text: string): string {
  let result = text;
  while (/(calc|min|max|clamp)\(/.test(result) && INNERMOST.test(result))
    result = result.replace(INNERMOST, (_, name, inside) => ` ${call(name, inside).join("")} `);
  return result;
}
