import { Component, type ReactNode } from "react";
import { undo, useDocumentStore } from "../state/store.ts";

/** Keeps the page and the document alive when a view cannot be drawn, and tries again at the next change. */
export class Boundary extends Component<{ children: ReactNode }, { error: Error | null }> {
  override state: { error: Error | null } = { error: null };
  private stop = () => {};

  static getDerivedStateFromError = (error: Error) => ({ error });

  override componentDidMount() {
    this.stop = useDocumentStore.subscribe(() => this.state.error && this.setState({ error: null }));
  }

  override componentWillUnmount() {
    this.stop();
  }

  override render() {
    if (!this.state.error) return this.props.children;
    return (
      <div className="verdict bad fault" role="alert">
        <p>
          <strong>This view could not be drawn.</strong> {this.state.error.message} Your work is still in the address.
        </p>
        <div className="actions">
          <button type="button" className="button" onClick={undo}>
            Undo the last change
          </button>
          <button type="button" className="button" onClick={() => location.reload()}>
            Reload
          </button>
        </div>
      </div>
    );
  }
}
