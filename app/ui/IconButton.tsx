import type { ComponentProps } from "react";
import { Icon } from "./Icon.tsx";

interface IconButtonProps extends ComponentProps<"button"> {
  icon: ComponentProps<typeof Icon>["name"];
  /** Its name for screen readers. */
  label: string;
}

export function IconButton({ icon, label, className = "", ...button }: IconButtonProps) {
  return (
    <button type="button" className={`button icon ${className}`} aria-label={label} {...button}>
      <Icon name={icon} />
    </button>
  );
}
