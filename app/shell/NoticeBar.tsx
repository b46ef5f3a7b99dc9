import { useEffect } from "react";
import { useInterface } from "../state/interface.ts";
import { IconButton } from "../ui/IconButton.tsx";

const BRIEF_MS = 3500;
const dismiss = () => useInterface.setState({ notice: null });

/** An error or an offer stays until it is dismissed; mere news goes by itself. */
export function NoticeBar() {
  const notice = useInterface((state) => state.notice);
  useEffect(() => {
    if (notice?.tone !== "info" || notice.action) return;
    const timer = setTimeout(dismiss, BRIEF_MS);
    return () => clearTimeout(timer);
  }, [notice]);
  const act = () => {
    dismiss();
    notice?.action?.run();
  };
  return (
    <div aria-live="polite">
      {notice && (
        <div className={`notice ${notice.tone}`} role={notice.tone === "error" ? "alert" : undefined}>
          <p>{notice.text}</p>
          {notice.action && (
            <button type="button" className="button" onClick={act}>
              {notice.action.label}
            </button>
          )}
          <IconButton icon="close" className="quiet" label="Dismiss" onClick={dismiss} />
        </div>
      )}
    </div>
  );
}
