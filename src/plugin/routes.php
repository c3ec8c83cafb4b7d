<?php
/**
 * The public, read-only routes under /navwalker/v1.
 *
 * @package Navwalker
 */

namespace Navwalker;

defined( 'ABSPATH' ) || exit;

/**
 * The id of the menu at each registered location, or 0.
 */
function assigned_menus( string $language ): array {
	$assigned = get_nav_menu_locations();
	$polylang = function_exists( 'pll_current_language' ) ? get_option( 'polylang' )['nav_menus'][ get_stylesheet() ] ?? array() : array();
	$menus    = array();
	foreach ( array_keys( get_registered_nav_menus() ) as $location ) {
		$id = $assigned[ $location ] ?? 0;
		if ( $language && isset( $polylang[ $location ] ) ) {
			$id = $polylang[ $location ][ $language ] ?? 0;
		} elseif ( $language && $id ) {
			$id = apply_filters( 'wpml_object_id', $id, 'nav_menu', false, $language );
		}
		$menus[ $location ] = (int) $id;
	}
	return $menus;
}

/**
 * A menu with no location may be a draft, so it is never found.
 */
function find_menu( \WP_REST_Request $request ) {
	foreach ( assigned_menus( (string) $request['lang'] ) as $location => $id ) {
		$menu = $id ? wp_get_nav_menu_object( $id ) : false;
		if ( $menu && (
			(string) $location === $request['location'] || $id === $request['id'] ||
			in_array( $request['slug'], array( $menu->slug, urldecode( $menu->slug ) ), true ) ||
			wp_specialchars_decode( $menu->name, ENT_QUOTES ) === $request['name']
		) ) {
			return $menu;
		}
	}
	return false;
}

function describe_item( $item ): array {
	$keys = array( 'ID', 'menu_item_parent', 'menu_order', 'url', 'type', 'type_label', 'object', 'object_id', 'target', 'attr_title', 'description', 'classes', 'xfn', 'lang' );
	return array_intersect_key( get_object_vars( $item ), array_flip( $keys ) ) + array(
		'title' => apply_filters( 'the_title', $item->title, $item->ID ),
		'meta'  => (object) stored_values( (int) $item->ID ),
	);
}

function site(): array {
	$is_static = 'page' === get_option( 'show_on_front' );
	return array_filter(
		array(
			'url'           => home_url(),
			'frontPageId'   => $is_static ? (int) get_option( 'page_on_front' ) : 0,
			'postsPageId'   => $is_static ? (int) get_option( 'page_for_posts' ) : 0,
			'privacyPageId' => (int) get_option( 'wp_page_for_privacy_policy' ),
		)
	);
}

function locations( \WP_REST_Request $request ): object {
	$locations = array();
	foreach ( assigned_menus( (string) $request['lang'] ) as $location => $id ) {
		$locations[ $location ] = array(
			'description' => get_registered_nav_menus()[ $location ],
			'menu'        => $id,
		);
	}
	return (object) $locations;
}

function menu( \WP_REST_Request $request ) {
	$menu = find_menu( $request );
	if ( ! $menu ) {
		return new \WP_Error( 'navwalker_no_menu', __( 'No menu with a theme location matches.', 'navwalker' ), array( 'status' => 404 ) );
	}
	$response = new \WP_REST_Response(
		array(
			'id'    => $menu->term_id,
			'name'  => $menu->name,
			'slug'  => $menu->slug,
			'site'  => site(),
			'items' => array_map( __NAMESPACE__ . '\describe_item', visible_items( (array) wp_get_nav_menu_items( $menu ) ) ),
		)
	);
	// The items depend on who asks.
	$response->header( 'Vary', 'Authorization, Cookie' );
	if ( is_user_logged_in() ) {
		$private = array( 'Cache-Control' => 'private, no-store' );
		$response->set_headers( $private + $response->get_headers() );
		// WordPress sends its own header after ours, and in older versions that one allows storing.
		add_filter( 'nocache_headers', fn( $headers ) => $private + $headers );
	}
	return $response;
}

add_action(
	'rest_api_init',
	function () {
		$args = array_fill_keys( array( 'location', 'slug', 'name', 'lang' ), array( 'type' => 'string' ) ) + array( 'id' => array( 'type' => 'integer' ) );
		foreach ( array( 'menu', 'locations', 'site' ) as $route ) {
			register_rest_route(
				'navwalker/v1',
				"/$route",
				array(
					'methods'             => 'GET',
					'callback'            => __NAMESPACE__ . "\\$route",
					'permission_callback' => '__return_true',
					'args'                => $args,
				)
			);
		}
	}
);
