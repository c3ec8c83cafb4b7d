const classesOf = ({ className }: { className?: string }): string[] => className?.match(/\S+/g) ?? [];

export const withClasses = <Props extends { className?: string }>(props: Props, classes: string): Props => ({
  ...props,
  className: classes || undefined,
});

export const withoutClasses = <Props extends { className?: string }>(
  props: Props,
  test: (name: string) => boolean,
): Props =>
  withClasses(
    props,
    classesOf(props)
      .filter((name) => !test(name))
      .join(' '),
  );

export const ICON_CLASS = /^(fa[bdlrs]?|bi|dashicons|glyphicon)(-|$)|^icon-(?!only$)/;
