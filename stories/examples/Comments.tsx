import { usePagedWalker, Walker } from 'react-navwalker';

interface Comment {
  id: number;
  parent: number;
  text: string;
}

export function Comments({ comments }: { comments: Comment[] }) {
  const { nodes, page, pageCount, setPage } = usePagedWalker(comments, { parent: 'parent', perPage: 2 });
  return (
    <div className="comments">
      <ul>
        <Walker
          nodes={nodes}
          renderItem={({ children }, { item }) => (
            <li>
              <p>{item.text}</p>
              {children}
            </li>
          )}
        />
      </ul>
      <button onClick={() => setPage((page % pageCount) + 1)}>Next page</button> Page {page} of {pageCount}
    </div>
  );
}
