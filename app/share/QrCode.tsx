import { useMemo } from "react";
import { encode } from "uqr";
import "./qr-code.css";

/** The bytes that the largest code holds at the lowest error correction (ISO/IEC 18004, version 40-L). */
const CAPACITY = 2953;
/** The white margin that the standard asks for, in modules. */
const QUIET_ZONE = 4;

function modulesOf(text: string): { size: number; path: string } | null {
  if (new TextEncoder().encode(text).length > CAPACITY) return null;
  const { size, data } = encode(text, { ecc: "L", boostEcc: true, border: QUIET_ZONE });
  const path = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ""))).join("");
  return { size, path };
}

/** A link as a QR code that fills its container's width. It is black on white in both themes, which all scanners read. */
export function QrCode({ text }: { text: string }) {
  const modules = useMemo(() => modulesOf(text), [text]);
  if (!modules) return <p className="note">This state is too long for a QR code. Send the link instead.</p>;
  const { size, path } = modules;
  return (
    <svg className="qr-code" viewBox={`0 0 ${size} ${size}`} role="img" aria-label="QR code of the link">
      <rect width={size} height={size} fill="#fff" />
      <path d={path} fill="#000" />
    </svg>
  );
}
