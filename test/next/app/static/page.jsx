import { descriptions, NavMenu } from 'react-navwalker';
import { getMenu } from '../wordpress';

export default async function Page() {
  return <NavMenu menu={await getMenu()} current="/contact/" filters={[descriptions()]} />;
}
