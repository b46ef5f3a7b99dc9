import { EXAMPLES, exampleOf, titleOf } from "../../state/examples.ts";
import { currentDoc, open, useDoc } from "../../state/store.ts";

const GROUPS = [...new Set(EXAMPLES.map(({ group }) => group))];

export function ProblemPicker() {
  const name = useDoc((doc) => exampleOf(doc.model)?.name ?? "");
  const title = useDoc((doc) => titleOf(doc.model));
  const choose = (chosen: string) => {
    const example = EXAMPLES.find((candidate) => candidate.name === chosen);
    if (example) open({ ...example.doc, view: currentDoc().view });
  };
  return (
    <select className="select" aria-label="Problem" value={name} onChange={(event) => choose(event.target.value)}>
      {!name && <option value="">{title || "Your problem"}</option>}
      {GROUPS.map((group) => (
        <optgroup key={group} label={group}>
          {EXAMPLES.filter((example) => example.group === group).map((example) => (
            <option key={example.name} value={example.name}>
              {example.title}
            </option>
          ))}
        </optgroup>
      ))}
    </select>
  );
}
