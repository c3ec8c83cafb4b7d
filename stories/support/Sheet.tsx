import type { ReactNode } from 'react';

export function Sheet({ title, intro, children }: { title: string; intro: ReactNode; children: ReactNode }) {
  return (
    <div className="sheet">
      <h1>{title}</h1>
      <p>{intro}</p>
      {children}
    </div>
  );
}

export function Card({ title, note, children }: { title: string; note?: string; children: ReactNode }) {
  return (
    <div className="card">
      <h2>{title}</h2>
      {note && <p>{note}</p>}
      <div className="frame">{children}</div>
    </div>
  );
}

export function Choice<Value extends string>(props: {
  label: string;
  value: Value;
  options: readonly Value[];
  onChange: (value: Value) => void;
}) {
  return (
    <label>
      {props.label}
      <select value={props.value} onChange={(event) => props.onChange(event.target.value as Value)}>
        {props.options.map((option) => (
          <option key={option}>{option}</option>
        ))}
      </select>
    </label>
  );
}

export function Tick({
  label,
  checked,
  onChange,
}: {
  label: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
}) {
  return (
    <label>
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.target.checked)} />
      {label}
    </label>
  );
}

export const plain = (Story: () => ReactNode) => (
  <div className="plain">
    <Story />
  </div>
);
