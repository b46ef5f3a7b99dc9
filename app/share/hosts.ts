import { InputError } from "../../src/index.ts";

const THIS_COMPUTER = /^(localhost|.+\.localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])\.?$/;

/** Whether an address means something on this computer only. */
export function isLocal(address: string): boolean {
  const { protocol, hostname } = new URL(address);
  return !protocol.startsWith("http") || THIS_COMPUTER.test(hostname);
}

/** The address of a hosted copy as a person typed it, without its state. Throws an InputError that says what is wrong. */
export function readBase(typed: string): string {
  const text = typed.trim();
  const whole = /^[a-z][\w+.-]*:(?!\d)/i.test(text) ? text : `https://${text}`;
  const url = URL.canParse(whole) && !/\s/.test(whole.split("/")[2] ?? "") ? new URL(whole) : null;
  if (!url || !/^https?:$/.test(url.protocol)) {
    throw new InputError("This is no web address. Write it like https://example.org/lorentz-lab/.");
  }
  if (url.username || url.password)
    throw new InputError("Leave out the name and password: every link would show them.");
  if (isLocal(url.href)) throw new InputError("This address is on this computer too, so others cannot open it.");
  // The app's files are found from its folder, and not every host adds the slash itself.
  if (!/(\/|\.[a-z]+)$/i.test(url.pathname)) url.pathname += "/";
  return url.href.split("#")[0];
}
