<?php
/**
 * What the plugin changes in WordPress's own REST routes.
 *
 * @package Navwalker
 */

namespace Navwalker;

defined( 'ABSPATH' ) || exit;

/**
 * Those whom WordPress itself lets read menus need every item, for its editors. Anyone else came in by a filter.
 */
function reads_whole_menus(): bool {
	$capabilities = array_map( fn( $type ) => $type->cap->edit_posts, get_post_types( array( 'show_in_rest' => true ), 'objects' ) );
	return current_user_can( 'edit_theme_options' ) || (bool) array_filter( $capabilities, 'current_user_can' );
}

add_filter( 'rest_nav_menu_item_query', fn( $args ) => reads_whole_menus() ? $args : without_hidden_items( $args ) );

add_filter(
	'rest_request_before_callbacks',
	function ( $response, $handler, $request ) {
		$is_about_item = ( ( (array) $handler['callback'] )[0] ?? null ) instanceof \WP_REST_Menu_Items_Controller;
		if ( $is_about_item && ! reads_whole_menus() && in_array( (int) $request['id'], hidden_item_ids(), true ) ) {
			return new \WP_Error( 'rest_post_invalid_id', __( 'Invalid post ID.', 'navwalker' ), array( 'status' => 404 ) );
		}
		return $response;
	},
	10,
	3
);

function asks_for_field( \WP_REST_Request $request, string $field ): bool {
	return in_array( $field, wp_parse_list( $request['_fields'] ?? '' ), true );
}

// The fields make `visibleTo` and `nofollow` work on this source.
add_filter(
	'rest_prepare_nav_menu_item',
	function ( $response, $post, $request ) {
		$item = wp_setup_nav_menu_item( clone $post );
		if ( isset( $response->data['meta'] ) ) {
			$response->data['meta'] = stored_values( $post->ID ) + nav_menu_roles_values( $item ) + (array) $response->data['meta'];
		}
		if ( asks_for_field( $request, 'navwalker_items' ) && '#pll_switcher' === $item->url ) {
			$response->data['navwalker_items'] = printed_items( $item, (string) $request['lang'] );
		}
		return $response;
	},
	10,
	3
);

/**
 * Lets `lang` narrow the posts of one type, or the terms of one taxonomy, for a request that asks for their `lang` too.
 */
function serve_by_language( string $name, callable $language_of ): void {
	$is_wanted = fn( $request ) => $request['lang'] && is_string( $request['lang'] ) && asks_for_field( $request, 'lang' );
	add_filter( "rest_{$name}_query", fn( $args, $request ) => $is_wanted( $request ) ? query_in_language( $args, $request['lang'] ) : $args, 10, 2 );
	add_filter(
		"rest_prepare_$name",
		function ( $response, $item, $request ) use ( $is_wanted, $language_of ) {
			if ( $is_wanted( $request ) ) {
				$response->data['lang'] = (string) $language_of( $item );
			}
			return $response;
		},
		10,
		3
	);
}

add_action(
	'rest_api_init',
	function () {
		if ( ! has_polylang() ) {
			return;
		}
		foreach ( array_filter( get_post_types(), 'pll_is_translated_post_type' ) as $type ) {
			serve_by_language( $type, fn( $post ) => pll_get_post_language( $post->ID ) );
		}
		foreach ( array_filter( get_taxonomies(), 'pll_is_translated_taxonomy' ) as $taxonomy ) {
			serve_by_language( $taxonomy, fn( $term ) => pll_get_term_language( $term->term_id ) );
		}
	}
);

// WordPress may take a wrong application password for none, and answer as if to a guest.
add_filter(
	'rest_post_dispatch',
	function ( $response, $server, $request ) {
		if ( ! $response->is_error() && preg_match( '#^/(navwalker/|wp/v2/menu)#', $request->get_route() ) ) {
			$response->header( 'X-Navwalker-Visitor', is_user_logged_in() ? 'user' : 'guest' );
		}
		return $response;
	},
	10,
	3
);
