<?php
/**
 * Plugin Name:       Navwalker
 * Description:       Menus for react-navwalker over REST and WPGraphQL, a notice when they change, and "Who sees this", pictures, badges, nofollow and author links on the Menus screen.
 * Version:           0.3.0
 * Requires at least: 6.1
 * Requires PHP:      7.4
 * License:           MIT
 * License URI:       https://opensource.org/license/mit
 * Update URI:        false
 * Text Domain:       navwalker
 * Domain Path:       /languages
 *
 * @package Navwalker
 */

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/scopes.php';
require_once __DIR__ . '/fields.php';
require_once __DIR__ . '/visibility.php';
require_once __DIR__ . '/appearance.php';
require_once __DIR__ . '/editor.php';
require_once __DIR__ . '/appearance-editor.php';
require_once __DIR__ . '/authors.php';
require_once __DIR__ . '/languages.php';
require_once __DIR__ . '/polylang.php';
require_once __DIR__ . '/theme.php';
require_once __DIR__ . '/guard.php';
require_once __DIR__ . '/home-page.php';
require_once __DIR__ . '/collector.php';
require_once __DIR__ . '/printed.php';
require_once __DIR__ . '/stand-ins.php';
require_once __DIR__ . '/audiences.php';
require_once __DIR__ . '/items.php';
require_once __DIR__ . '/site.php';
require_once __DIR__ . '/menus.php';
require_once __DIR__ . '/hidden.php';
require_once __DIR__ . '/block-visibility.php';
require_once __DIR__ . '/areas.php';
require_once __DIR__ . '/navigation.php';
require_once __DIR__ . '/routes.php';
require_once __DIR__ . '/headers.php';
require_once __DIR__ . '/core-rest.php';
require_once __DIR__ . '/graphql.php';
require_once __DIR__ . '/graphql-extension.php';
require_once __DIR__ . '/fingerprint.php';
require_once __DIR__ . '/webhook.php';

add_action( 'init', fn() => load_plugin_textdomain( 'navwalker', false, dirname( plugin_basename( __FILE__ ) ) . '/languages' ) );
