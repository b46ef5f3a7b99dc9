import { EditorView } from "@codemirror/view";

/** The page's colour variables reach into the shadow root, so this serves both themes. */
export const theme = EditorView.theme({
  "&": { minHeight: "inherit", maxHeight: "inherit" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { flex: "1", fontFamily: "inherit", lineHeight: "1.6", overflow: "auto", scrollbarWidth: "thin" },
  ".cm-content": { padding: "0.5rem 0", caretColor: "var(--ink)" },
  ".cm-line": { padding: "0 0.5rem 0 0.25rem" },
  ".cm-gutters": { border: "none", background: "none", color: "var(--muted)" },
  ".cm-lineNumbers .cm-gutterElement": {
    minWidth: "1.9rem",
    paddingRight: "0.45rem",
    fontSize: "0.85em",
    lineHeight: "1.88",
  },
  ".cm-placeholder": { color: "var(--muted)" },
  ".socp-title": { fontWeight: "700" },
  ".socp-comment": { color: "var(--muted)" },
  ".socp-keyword": { color: "var(--x)", fontWeight: "700" },
  ".socp-function": { color: "var(--s)" },
  ".socp-number": { color: "var(--eigen)" },
  ".socp-invalid": { color: "var(--bad)" },
  ".socp-error": {
    textDecoration: "underline wavy var(--bad)",
    textDecorationSkipInk: "none",
    textUnderlineOffset: "3px",
  },
  ".socp-message": {
    padding: "0.3rem 0.6rem",
    borderLeft: "3px solid var(--bad)",
    background: "var(--bad-fill)",
    color: "var(--bad)",
    font: "var(--text-small) / 1.4 Inter, system-ui, sans-serif",
    whiteSpace: "normal",
  },
  ".cm-tooltip.cm-tooltip-autocomplete": {
    overflow: "hidden",
    border: "1px solid var(--border)",
    borderRadius: "0.4rem",
    background: "var(--panel)",
    boxShadow: "var(--shadow)",
    "& > ul": { maxWidth: "min(32rem, 92vw)", fontFamily: "inherit" },
    "& > ul > li": { padding: "0.3rem 0.6rem" },
    "& > ul > li[aria-selected]": { background: "var(--selected)", color: "var(--ink)" },
  },
  ".cm-completionMatchedText": { fontWeight: "700", textDecoration: "none" },
  ".cm-completionDetail": {
    marginLeft: "0.8rem",
    color: "var(--muted)",
    font: "var(--text-small) Inter, system-ui, sans-serif",
  },
});
