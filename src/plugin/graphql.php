<?php
/**
 * What the plugin changes in WPGraphQL. Hidden items go from every query; the rest is only for the client's own.
 *
 * @package Navwalker
 */

namespace Navwalker;

defined( 'ABSPATH' ) || exit;

/**
 * The language of the client's query that is running, '' for none, or null while another's runs.
 */
function client_language( ?array $operation = null ): ?string {
	static $language = null;

	if ( $operation ) {
		$is_ours  = 0 === strpos( (string) $operation['query'], 'query Navwalker' );
		$language = $is_ours ? sanitize_key( $operation['variables']['lang'] ?? '' ) : null;
	}
	return $language;
}

add_action( 'do_graphql_request', fn( $query, $name, $variables ) => client_language( compact( 'query', 'variables' ) ), 10, 3 );

add_filter(
	'graphql_post_object_connection_query_args',
	function ( $args ) {
		$types = (array) ( $args['post_type'] ?? array() );
		if ( in_array( 'nav_menu_item', $types, true ) ) {
			return current_user_can( 'edit_theme_options' ) ? $args : without_hidden_items( $args );
		}
		$is_translated = client_language() && has_polylang() && array_filter( $types, 'pll_is_translated_post_type' );
		return $is_translated ? query_in_language( $args, client_language() ) : $args;
	}
);

add_filter(
	'graphql_term_object_connection_query_args',
	function ( $args ) {
		$is_translated = client_language() && has_polylang() && array_filter( (array) ( $args['taxonomy'] ?? array() ), 'pll_is_translated_taxonomy' );
		return $is_translated ? query_in_language( $args, client_language() ) : $args;
	}
);

/**
 * WPGraphQL shows visitors only the menus that have a location, and knows nothing of Polylang's.
 */
function is_translated_menu( int $menu_id ): bool {
	return null !== client_language() && isset( menu_languages()[ $menu_id ] );
}

add_filter(
	'graphql_data_is_private',
	function ( $is_private, $model, $data ) {
		if ( $data instanceof \WP_Term && 'nav_menu' === $data->taxonomy ) {
			return $is_private && ! is_translated_menu( $data->term_id );
		}
		if ( ! $data instanceof \WP_Post || 'nav_menu_item' !== $data->post_type ) {
			return $is_private;
		}
		if ( ! current_user_can( 'edit_theme_options' ) && in_array( $data->ID, hidden_item_ids(), true ) ) {
			return true;
		}
		return $is_private && ! is_translated_menu( menu_id_of( $data->ID ) );
	},
	10,
	3
);

// After Polylang's own filter, which does not know the language here.
add_filter(
	'theme_mod_nav_menu_locations',
	function ( $locations ) {
		$language = client_language();
		if ( ! $language || ! has_polylang() ) {
			return $locations;
		}
		$in_language = array();
		foreach ( array_keys( (array) $locations + polylang_menus() ) as $location ) {
			$in_language[ $location ] = false === strpos( $location, '___' ) ? menu_in_language( $location, (int) ( $locations[ $location ] ?? 0 ), $language ) : 0;
		}
		return array_filter( $in_language );
	},
	100
);

/**
 * The items that WPGraphQL has let this request see, by id. The reply cannot tell: any field may be called `databaseId`.
 */
function served_items( ?\WP_Post $item = null ): array {
	static $items = array();

	if ( $item ) {
		$items[ $item->ID ] = $item;
	}
	return $items;
}

add_filter(
	'graphql_object_visibility',
	function ( $visibility, $model, $data ) {
		if ( 'public' === $visibility && $data instanceof \WP_Post && 'nav_menu_item' === $data->post_type ) {
			served_items( $data );
		}
		return $visibility;
	},
	PHP_INT_MAX,
	3
);

/**
 * The site and, by the id of each node, the items that WordPress prints for it. One whose page is in the trash has none.
 */
function describe_reply( array $data, string $asked_language ): array {
	$language = language_for( (int) ( $data['menu']['databaseId'] ?? 0 ), $asked_language );
	return array(
		'site'            => describe_site( $language ),
		'servesLanguages' => has_polylang(),
		'items'           => (object) array_map( fn( $item ) => empty( $item->_invalid ) ? printed_items( $item, $language ) : array(), served_items() ),
	);
}

// An extension needs no field in the schema, so the client's one query suits a site with the plugin or without.
add_filter(
	'graphql_request_results',
	function ( $response ) {
		$language = client_language();
		if ( null !== $language && is_array( $response ) ) {
			$response['extensions']['navwalker'] = describe_reply( (array) ( $response['data'] ?? array() ), $language );
		} elseif ( null !== $language && is_object( $response ) ) {
			$response->extensions['navwalker'] = describe_reply( (array) $response->data, $language );
		}
		return $response;
	}
);
