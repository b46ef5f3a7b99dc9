import { memo } from "react";
import { Tex } from "../ui/Tex.tsx";
import { piecesOf } from "./pieces.ts";

/** What must not begin a line, and so joins the formula before it. */
const PUNCTUATION = /^[.,:;!?)]*/;
/** The space in "Lemma 2.6" or "case B0", where a line must not end. */
const BEFORE_NUMBER = /(?<=\b(?:Lemma|Theorem|Proposition|Example|Table|[Bb]lock|[Cc]ase)) (?=[\dIB])/g;

/** Anyone's words with mathematics between dollar signs. Unlike `Prose`, it guesses no symbol's meaning. */
export const Caption = memo(function Caption({ children }: { children: string }) {
  const pieces = piecesOf(children);
  return (
    <p className="caption">
      {pieces.map(({ text, isMath }, i) => {
        if (!isMath)
          return (pieces[i - 1]?.isMath ? text.replace(PUNCTUATION, "") : text).replace(BEFORE_NUMBER, "\u00a0");
        return (
          <span key={i} className="unbroken">
            <Tex>{text}</Tex>
            {pieces[i + 1].text.match(PUNCTUATION)}
          </span>
        );
      })}
    </p>
  );
});
