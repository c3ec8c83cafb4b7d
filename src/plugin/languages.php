<?php
/**
 * Which menu and which front page belong to a language, with Polylang or WPML.
 *
 * @package Navwalker
 */

namespace Navwalker;

defined( 'ABSPATH' ) || exit;

function has_polylang(): bool {
	return function_exists( 'pll_default_language' ) && (bool) pll_default_language();
}

/**
 * For each location, the id of each language's menu.
 */
function polylang_menus(): array {
	return has_polylang() ? (array) ( get_option( 'polylang' )['nav_menus'][ get_stylesheet() ] ?? array() ) : array();
}

/**
 * The id of a language's menu at one location, or 0. `$assigned` is the menu that the theme has there.
 */
function menu_in_language( string $location, int $assigned, string $language ): int {
	$translations = polylang_menus()[ $location ] ?? null;
	if ( ! $language ) {
		return $assigned;
	}
	if ( null !== $translations ) {
		return (int) ( $translations[ $language ] ?? 0 );
	}
	if ( has_polylang() ) {
		return pll_default_language() === $language ? $assigned : 0;
	}
	return $assigned ? (int) apply_filters( 'wpml_object_id', $assigned, 'nav_menu', false, $language ) : 0;
}

/**
 * The id of the menu at each registered location, or 0.
 */
function assigned_menus( string $language ): array {
	$assigned = get_nav_menu_locations();
	$menus    = array();
	foreach ( array_keys( get_registered_nav_menus() ) as $location ) {
		$menus[ $location ] = menu_in_language( (string) $location, (int) ( $assigned[ $location ] ?? 0 ), $language );
	}
	return $menus;
}

/**
 * The language of each menu that Polylang has at a registered location, by the menu's id.
 */
function menu_languages(): array {
	$languages = array();
	foreach ( array_intersect_key( polylang_menus(), get_registered_nav_menus() ) as $translations ) {
		$languages += array_flip( array_map( 'intval', array_filter( (array) $translations ) ) );
	}
	return $languages;
}

/**
 * The language that was asked for, else the menu's own, else ''.
 */
function language_for( int $menu_id, string $asked ): string {
	return $asked ? $asked : menu_languages()[ $menu_id ] ?? '';
}

function page_in_language( string $option, string $language ): int {
	$id = (int) get_option( $option );
	if ( ! $id || ! $language ) {
		return $id;
	}
	return (int) ( has_polylang() ? pll_get_post( $id, $language ) : apply_filters( 'wpml_object_id', $id, 'page', false, $language ) );
}

/**
 * Narrows a query for posts or terms to one of Polylang's languages. One that the site lacks finds nothing.
 */
function query_in_language( array $args, string $language ): array {
	if ( in_array( $language, pll_languages_list(), true ) ) {
		return array( 'lang' => $language ) + $args;
	}
	$nothing = isset( $args['taxonomy'] ) ? 'include' : 'post__in';
	return array( $nothing => array( PHP_INT_MAX ) ) + $args;
}
