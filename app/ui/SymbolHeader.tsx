import type { ComponentProps } from "react";

/** A table's header that shows a symbol. Not every screen reader reads MathML there, so it has a name in words too. */
export function SymbolHeader({ name, children, ...cell }: { name: string } & ComponentProps<"th">) {
  return (
    <th scope="col" aria-label={name} {...cell}>
      <span className="spoken">{name}</span>
      {children}
    </th>
  );
}
