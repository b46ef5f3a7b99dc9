import { memo } from "react";
import { Tex } from "../ui/Tex.tsx";
import { piecesOf } from "./pieces.ts";

/** What must not begin a line, and so joins the formula before it. */
const PUNCTUATION = /^[.,:;!?)]*/;

/** Anyone's words with mathematics between dollar signs. Unlike `Prose`, it guesses no symbol's meaning. */
export const Caption = memo(function Caption({ children }: { children: string }) {
  const pieces = piecesOf(children);
  return (
    <p className="caption">
      {pieces.map(({ text, isMath }, i) => {
        if (!isMath) return pieces[i - 1]?.isMath ? text.replace(PUNCTUATION, "") : text;
        return (
          <span key={i}>
            <Tex>{text}</Tex>
            {pieces[i + 1].text.match(PUNCTUATION)}
          </span>
        );
      })}
    </p>
  );
});
