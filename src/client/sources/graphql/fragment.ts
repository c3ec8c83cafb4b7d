/** Everything that `readMenu` uses, as the fragment `NavwalkerMenuItem`, for Apollo and Faust queries. */
export const MENU_ITEM_FRAGMENT = `fragment NavwalkerMenuItem on MenuItem {
  id databaseId parentId parentDatabaseId order
  label url uri title target description cssClasses linkRelationship
  connectedNode {
    node {
      __typename
      ... on ContentNode { databaseId contentTypeName }
      ... on TermNode { databaseId taxonomyName }
    }
  }
}`;
