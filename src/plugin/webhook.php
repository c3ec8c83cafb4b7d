<?php
/**
 * Tells the front end that its menus have changed. It needs NAVWALKER_WEBHOOK_URL and NAVWALKER_WEBHOOK_SECRET.
 *
 * @package Navwalker
 */

namespace Navwalker;

defined( 'ABSPATH' ) || exit;

const WATCHED_OPTIONS = array( 'show_on_front', 'page_on_front', 'page_for_posts', 'permalink_structure' );

function has_webhook(): bool {
	return defined( 'NAVWALKER_WEBHOOK_URL' ) && defined( 'NAVWALKER_WEBHOOK_SECRET' ) && NAVWALKER_WEBHOOK_URL && NAVWALKER_WEBHOOK_SECRET;
}

/**
 * Ends the editor's request first where PHP can, and otherwise does not wait for the answer.
 */
function send_notice(): void {
	$finish      = current( array_filter( array( 'fastcgi_finish_request', 'litespeed_finish_request' ), 'function_exists' ) );
	$is_finished = $finish && $finish();
	$body        = wp_json_encode( array( 'sentAt' => time() ) );
	$reply       = wp_remote_post(
		NAVWALKER_WEBHOOK_URL,
		array(
			'body'        => $body,
			'headers'     => array(
				'Content-Type'          => 'application/json',
				'X-Navwalker-Signature' => 'sha256=' . hash_hmac( 'sha256', $body, NAVWALKER_WEBHOOK_SECRET ),
			),
			'blocking'    => $is_finished,
			'timeout'     => $is_finished ? 10 : 1,
			'redirection' => 0,
		)
	);
	$status      = (int) wp_remote_retrieve_response_code( $reply );
	if ( is_wp_error( $reply ) || $status >= 300 ) {
		error_log( 'Navwalker could not notify the front end: ' . ( $status ? "it answered $status." : $reply->get_error_code() ) );
	}
}

/**
 * One save changes many things. Adding the same action again adds nothing, so it makes one notice.
 */
function notify(): void {
	add_action( 'shutdown', __NAMESPACE__ . '\send_notice', PHP_INT_MAX );
}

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
 * Whether a menu item or a Navigation block may link to one of these posts or terms.
 */
function is_linked( array $ids, string $kind ): bool {
	$items = item_ids_with(
		array(
			'key'   => '_menu_item_object_id',
			'value' => $ids,
		)
	);
	if ( array_filter( $items, fn( $id ) => get_post_meta( $id, '_menu_item_object', true ) === $kind ) ) {
		return true;
	}
	$navigations = get_posts(
		array(
			'post_type'   => 'wp_navigation',
			'numberposts' => -1,
		)
	);
	$blocks      = implode( wp_list_pluck( $navigations, 'post_content' ) );
	preg_match_all( '/"id":(\d+)/', $blocks, $in_blocks );
	return array_intersect( $ids, $in_blocks[1] ) || ( 'page' === $kind && false !== strpos( $blocks, 'wp:page-list' ) );
}

function on_post_change( \WP_Post $post ): void {
	$type = $post->post_type;
	if ( in_array( $type, array( 'nav_menu_item', 'wp_navigation', 'wp_template_part' ), true ) ) {
		notify();
		return;
	}
	// A page's slug is in the links of the pages below it.
	$below = is_post_type_hierarchical( $type ) ? get_pages(
		array(
			'child_of'  => $post->ID,
			'post_type' => $type,
		)
	) : array();
	if ( is_linked( array_merge( array( $post->ID ), wp_list_pluck( $below, 'ID' ) ), $type ) ) {
		notify();
	}
}

function on_status( string $now, string $before, \WP_Post $post ): void {
	if ( 'publish' === $now || 'publish' === $before ) {
		on_post_change( $post );
	}
}

function on_term_change( $term_id, $taxonomy_id, $taxonomy ): void {
	$below = get_term_children( $term_id, $taxonomy );
	if ( is_linked( array_merge( array( $term_id ), is_array( $below ) ? $below : array() ), $taxonomy ) ) {
		notify();
	}
}

function on_option_change( string $option, $before, $now ): void {
	// The theme keeps its locations in one option, and Polylang those of its languages in another.
	$keys = array(
		'theme_mods_' . get_stylesheet() => 'nav_menu_locations',
		'polylang'                       => 'nav_menus',
	);
	$key  = $keys[ $option ] ?? null;
	if ( $key ? ( $before[ $key ] ?? null ) !== ( $now[ $key ] ?? null ) : in_array( $option, WATCHED_OPTIONS, true ) ) {
		notify();
	}
}

if ( has_webhook() ) {
	add_action( 'wp_update_nav_menu', __NAMESPACE__ . '\notify' );
	add_action( 'wp_delete_nav_menu', __NAMESPACE__ . '\notify' );
	add_action( 'switch_theme', __NAMESPACE__ . '\notify' );
	add_action( 'transition_post_status', __NAMESPACE__ . '\on_status', 10, 3 );
	add_action( 'before_delete_post', fn( $id, $post ) => on_status( 'deleted', $post->post_status, $post ), 10, 2 );
	add_action( 'edited_term', __NAMESPACE__ . '\on_term_change', 10, 3 );
	add_action( 'updated_option', __NAMESPACE__ . '\on_option_change', 10, 3 );
	add_action( 'added_option', fn( $option, $value ) => on_option_change( $option, null, $value ), 10, 2 );
}
