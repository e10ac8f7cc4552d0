import type { ParserOptions, ParserPlugin } from "@babel/parser";
import type { Node } from "@babel/types";
import { requireLazily } from "@hueproof/project";
import type { Span } from "../model/source";

const babel = (): typeof import("@babel/parser") => requireLazily("@babel/parser");

function optionsFor(startIndex: number, plugins: ParserPlugin[]): ParserOptions {
  return {
    startIndex,
    plugins: [...plugins, "decorators-legacy", "decoratorAutoAccessors", "deprecatedImportAssert"],
    sourceType: "module",
    // What a linter would object to, such as a name declared twice, does not hide the markup.
    errorRecovery: true,
    attachComment: false,
    allowReturnOutsideFunction: true,
  };
}

function keepComments(found: Parsed["comments"], comments: Span[]): void {
  for (const { value, start } of found ?? []) comments.push({ text: value, start: (start ?? 0) + 2 });
}

type Parsed = ReturnType<typeof import("@babel/parser").parse>;

/** Parses a module. In a `.ts` file `<T>x` is a cast, so there JSX is off. */
export function parseProgram({ text, start }: Span, language: string, comments: Span[]): Node {
  const parse = (...plugins: ParserPlugin[]): Node => {
    const file = babel().parse(text, optionsFor(start, plugins));
    keepComments(file.comments, comments);
    return file.program;
  };
  if (/^[cm]?ts$/.test(language)) return parse("typescript");
  try {
    return parse("jsx", "typescript");
  } catch (error) {
    if (language === "tsx") throw error;
    return parse("jsx", "flow");
  }
}

export function parseExpression({ text, start }: Span, comments: Span[] = []): Node {
  const node = babel().parseExpression(text, optionsFor(start, ["jsx", "typescript"]));
  keepComments((node as unknown as Parsed).comments, comments);
  return node;
}
