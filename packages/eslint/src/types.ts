// The little of ESLint's API that the rule uses. Its own types would make every user of hueproof install it.

interface Location {
  line: number;
  column: number;
}

export interface Fix {
  range: [number, number];
  text: string;
}

export interface Descriptor {
  loc: { start: Location; end: Location };
  messageId: string;
  data: Record<string, string>;
  suggest?: {
    messageId: string;
    data: Record<string, string>;
    fix(): Fix[];
  }[];
}

export interface Context {
  cwd: string;
  filename: string;
  physicalFilename: string;
  options: unknown[];
  sourceCode: { text: string; getLocFromIndex(index: number): Location };
  report(descriptor: Descriptor): void;
}

export interface Rule {
  meta: {
    type: "problem";
    docs: { description: string };
    hasSuggestions: true;
    schema: object[];
    messages: Record<string, string>;
  };
  create(context: Context): { Program?(): void };
}

export interface Plugin {
  meta: { name: string; version: string };
  rules: { contrast: Rule };
  configs: {
    recommended: {
      name: string;
      plugins: Record<string, Omit<Plugin, "configs">>;
      rules: Record<string, "error">;
    };
  };
}
