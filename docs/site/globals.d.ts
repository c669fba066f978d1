/** One heading of a page with its text, from tools/finish_site.py. */
interface Section {
  file: string;
  anchor: string;
  part: string;
  page: string;
  heading: string;
  text: string;
}
declare const mrcSections: Section[];

declare const MathJax: { Hub: { Config(settings: object): void } };

/** As much of Lunr as search.js uses. */
declare namespace lunr {
  interface Builder {
    pipeline: { reset(): void };
    field(name: string, options: { boost: number }): void;
    add(fields: Record<string, string | string[]>): void;
  }
  interface Query {
    term(text: string | string[], options: { usePipeline: boolean; wildcard?: number }): void;
  }
  interface Index {
    query(ask: (query: Query) => void): { ref: string; score: number }[];
  }
  const Query: { wildcard: { TRAILING: number } };
  class Token {
    constructor(text: string);
  }
  function stemmer(token: Token): Token;
  function stopWordFilter(token: Token): Token | undefined;
}
declare function lunr(build: (builder: lunr.Builder) => void): lunr.Index;
