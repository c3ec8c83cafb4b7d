<?php
// A must-use plugin: the test site's locations, two other plugins' fields, and no way out.

add_filter( 'pre_http_request', fn() => new WP_Error( 'blocked', 'Outgoing requests are blocked.' ) );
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

add_filter( 'navwalker_item_fields', fn( $fields ) => $fields + array( 'badge' => array( 'label' => 'Badge' ) ) );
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
