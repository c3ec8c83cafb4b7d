import { defineField, toText, type MenuFilter } from 'react-navwalker';

// Where REST and WPGraphQL put the address of an image field that is called "picture".
const picture = defineField({ from: ['picture.url', 'menuFields.picture.node.sourceUrl'], sanitize: toText });

export const acfImage: MenuFilter = {
  label(label, { item }) {
    const src = picture.read(item);
    return (
      <>
        {src && <img className="menu-picture" src={src} alt="" loading="lazy" />}
        {label}
      </>
    );
  },
};
