import { Nav, type Menu, type NavRootProps } from 'react-navwalker';

const control = 'px-3 py-3 text-start hover:underline data-current:font-semibold';

function Item() {
  return (
    <Nav.Item className="relative flex items-center">
      <Nav.Link className={`${control} grow not-last:pe-1`} />
      <Nav.Toggle className={`${control} flex items-center gap-2`}>
        <span className="size-1.5 rotate-45 border-r-2 border-b-2" />
      </Nav.Toggle>
      <Nav.Level className="absolute top-full w-56 bg-[Canvas] shadow-lg ring ring-gray-500/25 not-data-[depth=1]:start-full not-data-[depth=1]:top-0" />
    </Nav.Item>
  );
}

const UtilityItem = () => (
  <Nav.Item>
    <Nav.Link className="block py-1 hover:underline" />
  </Nav.Item>
);

export function TwoRows({ utilities, ...props }: NavRootProps & { utilities: Menu }) {
  return (
    <header className="border-b border-gray-500/25">
      <div className="grid items-center gap-2 px-6 py-5 max-md:justify-items-center md:grid-cols-[1fr_auto_1fr]">
        <a href="/" className="font-serif text-3xl tracking-widest uppercase md:col-start-2">
          Harbour
        </a>
        <Nav.Root menu={utilities} current={props.current} depth={1} aria-label="Utilities">
          <Nav.List item={UtilityItem} className="flex flex-wrap justify-end gap-x-4 text-sm" />
        </Nav.Root>
      </div>
      <Nav.Root {...props} overflow="more" submenus="flyout" className="flex border-t border-gray-500/25">
        <Nav.List item={Item} className="justify-center-safe" />
      </Nav.Root>
    </header>
  );
}
