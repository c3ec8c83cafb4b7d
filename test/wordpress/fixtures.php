<?php
// A must-use plugin: the test site's locations, other plugins' fields, and no way out but the notice.

add_filter( 'pre_http_request', fn( $reply, $args, $url ) => NAVWALKER_WEBHOOK_URL === $url ? $reply : new WP_Error( 'blocked', 'Outgoing requests are blocked.' ), 10, 3 );
add_filter( 'pre_wp_mail', '__return_true' );

add_action(
	'after_setup_theme',
	fn() => register_nav_menus(
		array(
			'primary'   => 'Primary',
			'catalogue' => 'Catalogue',
			'vacant'    => 'Vacant',
		)
	)
);

add_filter( 'navwalker_item_fields', fn( $fields ) => get_option( 'has_no_own_badge' ) ? $fields : $fields + array( 'badge' => array( 'label' => 'Badge' ) ) );
add_filter(
	'navwalker_item_fields',
	fn( $fields ) => $fields + array(
		'tone' => array(
			'label'    => 'Tone',
			'type'     => 'select',
			'options'  => array(
				''     => 'Plain',
				'loud' => 'Loud',
			),
			'sanitize' => 'strtoupper',
		),
	)
);

add_action(
	'init',
	function () {
		if ( ! get_option( 'has_icons' ) ) {
			return;
		}
		register_post_meta( 'nav_menu_item', 'icon', array( 'single' => true, 'show_in_rest' => true ) );
		register_post_meta( 'nav_menu_item', 'note', array( 'single' => true ) );
	}
);

// This WordPress is older than the filter rest_menu_read_access.
add_filter(
	'rest_endpoints',
	function ( $routes ) {
		foreach ( get_option( 'menus_are_public' ) ? preg_grep( '#^/wp/v2/menu(s|-items)#', array_keys( $routes ) ) : array() as $route ) {
			$routes[ $route ][0]['permission_callback'] = '__return_true';
		}
		return $routes;
	}
);
