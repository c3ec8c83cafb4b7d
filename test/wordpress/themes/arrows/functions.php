<?php
// A classic theme that adds arrows and repeats parents for its own markup, and also hides an item.

add_filter( 'navwalker_use_theme_markup', fn() => (bool) get_option( 'wants_arrows' ) );
add_filter( 'nav_menu_item_title', fn( $title, $item ) => in_array( 'menu-item-has-children', $item->classes, true ) ? "$title ▾" : $title, 10, 2 );
add_filter(
	'wp_nav_menu_objects',
	function ( $items ) {
		foreach ( wp_list_filter( $items, array( 'title' => 'Members' ) ) as $parent ) {
			$items[] = (object) ( array( 'ID' => -1, 'db_id' => -1, 'menu_item_parent' => $parent->ID, 'classes' => array() ) + get_object_vars( $parent ) );
		}
		return wp_list_filter( $items, array( 'title' => 'Desk' ), 'NOT' );
	}
);
