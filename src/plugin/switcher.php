<?php
/**
 * Polylang's language switcher, which is one stored item and prints as an item for each language.
 *
 * @package Navwalker
 */

namespace Navwalker;

defined( 'ABSPATH' ) || exit;

function language_title( $language, array $settings ): string {
	$has_name = ! empty( $settings['show_names'] ) || empty( $settings['show_flags'] );
	$name     = $has_name ? esc_html( $language->name ) : '';
	if ( empty( $settings['show_flags'] ) ) {
		return $name;
	}
	$flag = sprintf( '<img src="%s" alt="%s" width="16" height="11">', esc_url( $language->get_display_flag_url() ), $has_name ? '' : esc_attr( $language->name ) );
	return trim( "$flag $name" );
}

/**
 * The items that stand for a switcher, or null for any other item. No page is being shown, so they link to home pages.
 */
function switcher_items( $item, string $current ): ?array {
	$settings = has_polylang() ? get_post_meta( (int) $item->ID, '_pll_menu_item', true ) : null;
	if ( ! $settings ) {
		return null;
	}
	$current     = $current ? $current : menu_languages()[ menu_id_of( (int) $item->ID ) ] ?? pll_default_language();
	$is_dropdown = ! empty( $settings['dropdown'] );
	$holder      = clone $item;
	$items       = $is_dropdown ? array( $holder ) : array();
	foreach ( pll_languages_list( array( 'hide_empty' => true ) ) as $slug ) {
		$language   = PLL()->model->get_language( $slug );
		$is_current = $language->slug === $current;
		if ( $is_current ) {
			$holder->title   = language_title( $language, $settings );
			$holder->classes = array( 'pll-parent-menu-item' );
		}
		if ( $is_current && ! empty( $settings['hide_current'] ) ) {
			continue;
		}
		$link                   = clone $item;
		$link->ID               = "{$item->ID}-{$language->slug}";
		$link->menu_item_parent = $is_dropdown ? $item->ID : $item->menu_item_parent;
		$link->title            = language_title( $language, $settings );
		$link->attr_title       = '';
		$link->url              = pll_home_url( $language->slug );
		$link->lang             = $language->get_locale( 'display' );
		$link->classes          = array( 'lang-item', "lang-item-{$language->term_id}", "lang-item-{$language->slug}" );
		if ( count( $items ) === (int) $is_dropdown ) {
			$link->classes[] = 'lang-item-first';
		}
		if ( $is_current ) {
			$link->classes[] = 'current-lang';
		}
		$items[] = $link;
	}
	return $items;
}

/**
 * A menu's items with any switcher as it is stored. Outside a page, Polylang marks the wrong language as the current one.
 */
function stored_items( \WP_Term $menu ): array {
	$polylang   = has_polylang() ? array( PLL()->nav_menu ?? null, 'wp_get_nav_menu_items' ) : null;
	$priority   = $polylang && $polylang[0] ? has_filter( 'wp_get_nav_menu_items', $polylang ) : false;
	$is_removed = false !== $priority && remove_filter( 'wp_get_nav_menu_items', $polylang, $priority );
	$items      = (array) wp_get_nav_menu_items( $menu );
	if ( $is_removed ) {
		add_filter( 'wp_get_nav_menu_items', $polylang, $priority );
	}
	return $items;
}
