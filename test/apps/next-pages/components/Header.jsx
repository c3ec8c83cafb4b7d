import Link from 'next/link';
import { useRouter } from 'next/router';
import { LanguageSwitcher, ResponsiveMenu, separateSwitcher } from 'react-navwalker';

export function Header({ menu }) {
  const router = useRouter();
  return (
    <ResponsiveMenu
      menu={separateSwitcher(menu).menu}
      current={router}
      linkComponent={Link}
      actions={<LanguageSwitcher menu={menu} language={router.locale} linkComponent={Link} />}
    />
  );
}
