<?php
/**
 * The items to leave out of the APIs that send stored items, a page at a time.
 *
 * @package Navwalker
 */

namespace Navwalker;

defined( 'ABSPATH' ) || exit;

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
