import { memo } from "react";
import { Tex } from "../ui/Tex.tsx";
import { piecesOf } from "./pieces.ts";

/** Anyone's words with mathematics between dollar signs. Unlike `Prose`, it guesses no symbol's meaning. */
export const Caption = memo(function Caption({ children }: { children: string }) {
  return (
    <p className="caption">
      {piecesOf(children).map(({ text, isMath }, i) => (isMath ? <Tex key={i}>{text}</Tex> : text))}
    </p>
  );
});
