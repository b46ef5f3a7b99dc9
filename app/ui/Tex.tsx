import { Fragment, memo } from "react";
import { typesetAccessibly } from "../render/typeset.ts";
import { explain } from "./glossary.ts";

/** Typeset mathematics. Each new string costs a KaTeX run, so keep numbers that change during a drag outside. */
export const Tex = memo(function Tex({ children }: { children: string }) {
  return <span dangerouslySetInnerHTML={{ __html: typesetAccessibly(children) }} />;
});

/** A symbol that explains itself on hover and focus: by `tip`, or else by the glossary. */
export const Term = memo(function Term({ children, tip = explain(children) }: { children: string; tip?: string }) {
  if (!tip) return <Tex>{children}</Tex>;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: focus shows the explanation
    <span className="term" tabIndex={0} data-tip={tip}>
      <Tex>{children}</Tex>
    </span>
  );
});

/** Words with mathematics between dollar signs. The words stay text. */
export const Prose = memo(function Prose({ children }: { children: string }) {
  const parts = children.split(/\$([^$]+)\$([.,;:]?)/);
  return parts.map((part, i) => {
    if (i % 3 === 0) return <Fragment key={i}>{part}</Fragment>;

    return (
      i % 3 === 1 && (
        <span key={i} className="unbroken">
          <Term>{part}</Term>
          {parts[i + 1]}
        </span>
      )
    );
  });
});
