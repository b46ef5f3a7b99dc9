import { useEffect, useState } from "react";
import type { Analysis } from "../../../src/index.ts";
import { type Run, slowLane, useRunStore } from "../../state/run.ts";
import { Section } from "../../ui/Section.tsx";
import { Checks } from "../complementarity/Certificate.tsx";

const CHANNEL = "certify";

/** The checks are dense and may take many seconds. Their outcome replaces the run's analysis and verdict. */
export function CertificateOnRequest({ run, analysis }: { run: Run; analysis: Analysis }) {
  const [checking, setChecking] = useState(false);
  const [failure, setFailure] = useState<string | null>(null);
  useEffect(() => {
    if (!checking) return;
    const input = { text: run.request.text, result: run.result };
    slowLane.request(CHANNEL, "certify", input, {
      onResult(checked) {
        setChecking(false);
        useRunStore.setState((state) => (state.run === run ? { run: { ...run, ...checked } } : {}));
      },
      onFailure({ message }) {
        setChecking(false);
        setFailure(message);
      },
    });
    return () => slowLane.cancel(CHANNEL);
  }, [checking, run]);
  return (
    <Section title="Certificate" aside={`Theorem ${analysis.strictlyComplementary ? "3.5" : "3.8"}`}>
      {analysis.unchecked === "on-request" ? (
        <div className="solving">
          {checking ? (
            <progress aria-label="Checking the conditions" />
          ) : (
            <span className="note">{failure ?? "It can take up to half a minute."}</span>
          )}
          <button type="button" className="button" onClick={() => setChecking(!checking)}>
            {checking ? "Cancel" : "Check"}
          </button>
        </div>
      ) : (
        <Checks analysis={analysis} />
      )}
    </Section>
  );
}
