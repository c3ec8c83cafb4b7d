import { useState, type ReactNode } from 'react';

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
    <Figure title={title} note={note}>
      <div className="frame">{children}</div>
    </Figure>
  );
}

/** A heading and a note above a `Screen`, which has its own frame. */
export function Figure({ title, note, children }: { title: string; note?: string; children: ReactNode }) {
  return (
    <div className="card">
      <h2>{title}</h2>
      {note && <p>{note}</p>}
      {children}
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

export function CopyButton({ text, children }: { text: string; children: string }) {
  const [copied, setCopied] = useState<string>();
  const copy = () => navigator.clipboard.writeText(text).then(() => setCopied(text));
  return <button onClick={() => void copy()}>{copied === text ? 'Copied' : children}</button>;
}

export const plain = (Story: () => ReactNode) => (
  <div className="plain">
    <Story />
  </div>
);
