<?php
/**
 * Plugin Name:       Navwalker
 * Description:       A public menu route for react-navwalker, and "Who sees this", nofollow and author links on the Menus screen.
 * Version:           0.1.0
 * Requires at least: 6.1
 * Requires PHP:      7.4
 * License:           MIT
 * Text Domain:       navwalker
 *
 * @package Navwalker
 */

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/fields.php';
require_once __DIR__ . '/visibility.php';
require_once __DIR__ . '/editor.php';
require_once __DIR__ . '/authors.php';
require_once __DIR__ . '/routes.php';
