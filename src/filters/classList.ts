import { clsx, type ClassValue } from 'clsx';

type HasClasses = { className?: string };

/** The props with these classes in place of their own. */
export const withClasses = <Props extends HasClasses>(props: Props, ...classes: ClassValue[]): Props => ({
  ...props,
  className: clsx(classes) || undefined,
});

export function withoutClasses<Props extends HasClasses>(
  props: Props,
  isUnwanted: (name: string) => boolean,
): Props {
  const names = props.className?.match(/\S+/g) ?? [];
  return withClasses(
    props,
    names.filter((name) => !isUnwanted(name)),
  );
}
