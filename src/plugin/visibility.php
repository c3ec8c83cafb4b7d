<?php
/**
 * Who sees an item. The stored rule is '', 'logged-in', 'logged-out' or a list of roles.
 *
 * @package Navwalker
 */

namespace Navwalker;

defined( 'ABSPATH' ) || exit;

function audiences(): array {
	return array(
		''           => __( 'Everyone', 'navwalker' ),
		'logged-in'  => __( 'Logged in', 'navwalker' ),
		'logged-out' => __( 'Logged out', 'navwalker' ),
		'roles'      => __( 'These roles', 'navwalker' ),
	);
}

function role_names(): array {
	return array_map( 'translate_user_role', wp_roles()->get_names() );
}

/**
 * A rule that is not known hides the item.
 */
function visitor_passes( $rule ): bool {
	if ( is_array( $rule ) ) {
		return (bool) array_intersect( $rule, wp_get_current_user()->roles );
	}
	return '' === $rule || ( is_user_logged_in() ? 'logged-in' : 'logged-out' ) === $rule;
}

function is_for_visitor( $item ): bool {
	$rules   = array_intersect( (array) $item->classes, array( 'logged-in', 'logged-out' ) );
	$rules[] = stored( (int) $item->ID, 'visibility' );
	return ! in_array( false, array_map( __NAMESPACE__ . '\visitor_passes', $rules ), true );
}

/**
 * The items that the current visitor may see. A hidden item takes its subtree.
 */
function visible_items( array $items ): array {
	$children = array();
	$queue    = array();
	foreach ( $items as $item ) {
		$children[ $item->menu_item_parent ][] = $item->ID;
		if ( ! is_for_visitor( $item ) ) {
			$queue[] = $item->ID;
		}
	}
	$hidden = array();
	while ( $queue ) {
		$id = array_pop( $queue );
		if ( ! isset( $hidden[ $id ] ) ) {
			$hidden[ $id ] = true;
			array_push( $queue, ...( $children[ $id ] ?? array() ) );
		}
	}
	return array_values( array_filter( $items, fn( $item ) => ! isset( $hidden[ $item->ID ] ) ) );
}

/**
 * The ids of the items, in any menu, that have such meta.
 */
function item_ids_with( array $meta ): array {
	return get_posts(
		array(
			'post_type'   => 'nav_menu_item',
			'post_status' => 'any',
			'numberposts' => -1,
			'fields'      => 'ids',
			'meta_query'  => array( $meta ),
		)
	);
}

/**
 * The ids of the items whose own rule, or that of Nav Menu Roles, hides them from the current visitor.
 */
function refused_item_ids(): array {
	$ids   = array_merge(
		item_ids_with( array( 'key' => array( '_navwalker_visibility', '_nav_menu_role', '_nav_menu_role_display_mode' ) ) ),
		item_ids_with(
			array(
				'key'     => '_menu_item_classes',
				'value'   => 'logged-',
				'compare' => 'LIKE',
			)
		)
	);
	$items = array_map( fn( $id ) => wp_setup_nav_menu_item( get_post( $id ) ), array_unique( $ids ) );
	$items = function_exists( 'Nav_Menu_Roles' ) ? \Nav_Menu_Roles()->exclude_menu_items( $items ) : $items;
	return array_diff( $ids, wp_list_pluck( array_filter( $items, __NAMESPACE__ . '\is_for_visitor' ), 'ID' ) );
}

/**
 * The ids of those items and of everything below them, for the APIs that send items a page at a time.
 */
function hidden_item_ids(): array {
	static $by_user = array();

	$user = get_current_user_id();
	if ( ! isset( $by_user[ $user ] ) ) {
		$hidden = array();
		$level  = refused_item_ids();
		while ( $level ) {
			$hidden   = array_merge( $hidden, $level );
			$children = array(
				'key'   => '_menu_item_menu_item_parent',
				'value' => array_values( $level ),
			);
			$level    = array_diff( item_ids_with( $children ), $hidden );
		}
		$by_user[ $user ] = $hidden;
	}
	return $by_user[ $user ];
}

/**
 * Leaves them out of a query, so that its pages and totals stay right.
 */
function without_hidden_items( array $args ): array {
	$args['post__not_in'] = array_merge( (array) ( $args['post__not_in'] ?? array() ), hidden_item_ids() );
	// A query that has `post__in` ignores `post__not_in`, and an empty one means every post.
	if ( ! empty( $args['post__in'] ) ) {
		$args['post__in'] = array_merge( array_diff( $args['post__in'], $args['post__not_in'] ), array( 0 ) );
	}
	return $args;
}

// The theme's own menus keep the promise that the Menus screen makes.
add_filter( 'wp_nav_menu_objects', __NAMESPACE__ . '\visible_items' );

// Editors see the audience without opening the item.
add_filter(
	'wp_setup_nav_menu_item',
	function ( $item ) {
		$rule = is_admin() && ! empty( $item->db_id ) ? stored( (int) $item->db_id, 'visibility' ) : '';
		if ( $rule ) {
			$names             = is_array( $rule ) ? role_names() : audiences();
			$item->type_label .= ' · ' . implode( ', ', array_map( fn( $key ) => $names[ $key ] ?? $key, (array) $rule ) );
		}
		return $item;
	},
	20
);
