<?php
/**
 * The public, read-only routes under /navwalker/v1.
 *
 * @package Navwalker
 */

namespace Navwalker;

defined( 'ABSPATH' ) || exit;

function no_menu( string $message ): \WP_Error {
	return new \WP_Error( 'navwalker_no_menu', $message, array( 'status' => 404 ) );
}

function is_named_by( \WP_Term $menu, \WP_REST_Request $request ): bool {
	return $menu->term_id === $request['id'] ||
		in_array( $request['slug'], array( $menu->slug, urldecode( $menu->slug ) ), true ) ||
		wp_specialchars_decode( $menu->name, ENT_QUOTES ) === $request['name'];
}

/**
 * A menu with no location may be a draft, so it is never found.
 */
function find_menu( \WP_REST_Request $request ) {
	$assigned = assigned_menus( (string) $request['lang'] );
	if ( null !== $request['location'] ) {
		return wp_get_nav_menu_object( $assigned[ $request['location'] ] ?? 0 );
	}
	foreach ( array_merge( array_values( $assigned ), array_keys( menu_languages() ) ) as $id ) {
		$menu = wp_get_nav_menu_object( $id );
		if ( $menu && is_named_by( $menu, $request ) ) {
			return $menu;
		}
	}
	return false;
}

function site( \WP_REST_Request $request ): array {
	return describe_site( (string) $request['lang'] );
}

function navigation( \WP_REST_Request $request ) {
	return describe_navigation( sanitize_title( (string) $request['area'] ) ) ?? no_menu( __( 'That template part has no navigation.', 'navwalker' ) );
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
		return no_menu( __( 'No menu with a theme location matches.', 'navwalker' ) );
	}
	$language = language_for( $menu->term_id, (string) $request['lang'] );
	$items    = array_map( fn( $item ) => printed_items( $item, $language ), visible_items( stored_items( $menu ) ) );
	$response = new \WP_REST_Response(
		array(
			'id'    => $menu->term_id,
			'name'  => $menu->name,
			'slug'  => $menu->slug,
			'site'  => describe_site( $language ),
			'items' => array_merge( ...$items ),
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
		$args = array_fill_keys( array( 'location', 'slug', 'name', 'area', 'lang' ), array( 'type' => 'string' ) ) + array( 'id' => array( 'type' => 'integer' ) );
		foreach ( array( 'menu', 'navigation', 'locations', 'site' ) as $route ) {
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
