import { Nav, type NavRootProps } from 'react-navwalker';

const control = 'rounded px-2 py-1.5 text-start hover:bg-gray-500/10';

function Item() {
  return (
    <Nav.Item className="flex flex-wrap">
      <Nav.Link className={`${control} flex-1 data-current:font-semibold aria-[current]:bg-sky-500/15`} />
      <Nav.Toggle
        className={`${control} group flex items-center justify-between px-2.5 first:grow first:ps-2`}
      >
        <span className="size-1.5 -rotate-45 border-r-2 border-b-2 group-aria-expanded:rotate-45" />
      </Nav.Toggle>
      <Nav.Level className="ms-2 w-full border-s border-gray-500/25 ps-2" />
    </Nav.Item>
  );
}

export function Sidebar(props: NavRootProps) {
  return (
    <Nav.Root
      {...props}
      behavior="accordion"
      multiple
      aria-label="Documentation"
      className="w-64 p-3 text-sm"
    >
      <Nav.List item={Item} />
    </Nav.Root>
  );
}
