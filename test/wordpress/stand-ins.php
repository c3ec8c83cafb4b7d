<?php
// A must-use plugin: small stand-ins for the kinds of plugin that change menus. The option `stand_ins` names those that are on.

function when_on( string $name, string $hook, callable $callback ): void {
	if ( ! wp_installing() && in_array( $name, get_option( 'stand_ins', array() ), true ) ) {
		add_filter( $hook, $callback, 10, 4 );
	}
}

function without( array $items, string $title ): array {
	return array_filter( $items, fn( $item ) => $title !== $item->title );
}

when_on( 'members', 'wp_nav_menu_objects', fn( $items, $args ) => is_user_logged_in() || 'primary' !== $args->theme_location ? $items : without( $items, 'Desk' ) );
when_on( 'members', 'wp_get_nav_menu_items', fn( $items ) => in_array( 'editor', wp_get_current_user()->roles, true ) ? without( $items, 'Rota' ) : $items );
when_on( 'members', 'wp_get_nav_menu_items', fn( $items ) => is_front_page() ? $items : without( $items, 'Team' ) );
when_on(
	'members',
	'wp_setup_nav_menu_item',
	function ( $item ) {
		$item->title = 'Shop' === $item->title ? trim( 'Shop ' . wp_get_current_user()->display_name ) : $item->title;
		return $item;
	}
);
when_on(
	'members',
	'wp_nav_menu_objects',
	function ( $items ) {
		$here    = "http://{$_SERVER['HTTP_HOST']}{$_SERVER['REQUEST_URI']}";
		$items[] = (object) array(
			'ID'               => 9999,
			'db_id'            => 0,
			'menu_item_parent' => 0,
			'current'          => false,
			'title'            => is_user_logged_in() ? 'Leave' : 'Enter',
			'url'              => is_user_logged_in() ? wp_nonce_url( '/leave/' ) : wp_login_url( $here ),
		);
		return $items;
	}
);

when_on( 'swap', 'wp_nav_menu_args', fn( $args ) => is_user_logged_in() && ! $args['menu'] ? array( 'menu' => 'draft' ) + $args : $args );

when_on(
	'icons',
	'wp_nav_menu_args',
	function ( $args ) {
		add_filter( 'the_title', fn( $title ) => 'Desk' === $title ? '<i class="star"></i>Desk' : $title );
		return $args;
	}
);
when_on( 'icons', 'nav_menu_item_title', fn( $title ) => 'Rota' === $title ? '<img src="/r.png" alt="" decoding="async">Rota' . get_option( 'suffix' ) : $title );
when_on( 'icons', 'nav_menu_css_class', fn( $classes, $item ) => 'Rota' === $item->title ? array( ...$classes, 'pictured' ) : $classes );
when_on( 'icons', 'nav_menu_link_attributes', fn( $link, $item ) => 'Rota' === $item->title ? array( 'target' => '_blank' ) + $link : $link );
when_on( 'icons', 'pre_wp_nav_menu', fn() => '<ul><li>From a cache</li></ul>' );

when_on( 'faults', 'wp_setup_nav_menu_item', fn( $item ) => printf( 'Debug {' ) ? $item : null );
when_on( 'faults', 'wp_nav_menu_objects', fn() => missing_function() );
when_on( 'faults', 'nav_menu_item_title', fn() => wp_die( 'No.' ) );

when_on( 'hidden blocks', 'render_block', fn( $html, $block ) => 'unreleased' === ( $block['attrs']['className'] ?? '' ) ? '' : $html );

when_on( 'keys', 'rest_api_init', fn() => register_rest_field( 'nav_menu_item', 'colour', array( 'get_callback' => fn() => 'teal' ) ) );
add_filter( 'rest_post_dispatch', fn( $reply ) => $reply->header( 'X-Queries', get_num_queries() ) ?? $reply );

// WPGraphQL on a hit of its cache: its two hooks run, and no resolver does.
add_action(
	'parse_request',
	function () {
		if ( '/graphql' !== strtok( $_SERVER['REQUEST_URI'], '?' ) ) {
			return;
		}
		add_filter( 'application_password_is_api_request', '__return_true' );
		wp_set_current_user( (int) wp_validate_application_password( false ) );
		list( 'query' => $query, 'variables' => $variables ) = json_decode( file_get_contents( 'php://input' ), true );
		do_action( 'do_graphql_request', $query, null, $variables );
		$list = array( 'nodes' => array(), 'pageInfo' => array( 'hasNextPage' => false ) );
		$menu = array( 'databaseId' => get_option( 'cached_menu', get_nav_menu_locations()['primary'] ), 'menuItems' => $list );
		wp_send_json( apply_filters( 'graphql_request_results', array( 'data' => array( 'menu' => $menu, 'menus' => $list ) ), null, null, $query, $variables ) );
	}
);
