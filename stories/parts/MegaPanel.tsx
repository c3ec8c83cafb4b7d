import { Nav, useNavItem, type NavRootProps } from 'react-navwalker';

function Column() {
  const { depth } = useNavItem();
  return (
    <Nav.Item>
      <Nav.Link className={`block py-1.5 hover:underline ${depth === 1 ? 'font-semibold' : 'text-sm'}`} />
      <Nav.Level className={depth > 1 ? 'ps-3' : undefined} />
    </Nav.Item>
  );
}

function Section() {
  const { item } = useNavItem();
  return (
    <Nav.Item className="flex data-[state=open]:bg-gray-500/10">
      <Nav.Link className="p-4 not-last:pe-1 data-current:font-semibold" />
      <Nav.Toggle className="flex items-center gap-2 p-4">
        <span className="size-1.5 rotate-45 border-r-2 border-b-2" />
      </Nav.Toggle>
      <Nav.Panel className="absolute inset-x-0 top-full flex flex-wrap gap-8 bg-[Canvas] p-6 shadow-lg ring ring-gray-500/25">
        <Nav.Level item={Column} className="flex grow flex-wrap content-start gap-x-16 gap-y-4" />
        <a href="/contact/" className="w-64 rounded-lg bg-sky-800 p-5 text-white">
          <strong className="block text-lg">{item.label}: any questions?</strong>
          We answer within a day.
        </a>
      </Nav.Panel>
    </Nav.Item>
  );
}

export function MegaPanel(props: NavRootProps) {
  return (
    <Nav.Root {...props} openOn="hover" className="relative border-b border-gray-500/25">
      <Nav.List item={Section} className="flex flex-wrap px-2" />
    </Nav.Root>
  );
}
