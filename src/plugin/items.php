<?php
/**
 * An item, as the client reads it.
 *
 * @package Navwalker
 */

namespace Navwalker;

defined( 'ABSPATH' ) || exit;

const ITEM_KEYS = array( 'ID', 'menu_item_parent', 'menu_order', 'url', 'type', 'type_label', 'object', 'object_id', 'target', 'attr_title', 'description', 'classes', 'xfn', 'lang' );

function menu_id_of( int $item_id ): int {
	$menus = get_the_terms( $item_id, 'nav_menu' );
	return is_array( $menus ) ? $menus[0]->term_id : 0;
}

/**
 * The meta that is registered for REST, as a visitor would get it there.
 */
function registered_meta( int $item_id ): array {
	$meta   = new \WP_REST_Post_Meta_Fields( 'nav_menu_item' );
	$values = $meta->get_value( $item_id, new \WP_REST_Request() );
	$values = rest_filter_response_by_context( $values, $meta->get_field_schema(), 'view' );
	return array_filter( $values, fn( $value ) => ! in_array( $value, array( '', array(), null ), true ) );
}

/**
 * The values of the ACF field groups that are on this item and are shown in REST.
 */
function acf_values( $item ): array {
	if ( ! function_exists( 'acf_format_value_for_rest' ) || ! acf_get_setting( 'rest_api_enabled' ) ) {
		return array();
	}
	$id     = (int) $item->ID;
	$screen = array(
		'nav_menu_item'    => $item->type,
		'nav_menu_item_id' => $id,
		'nav_menu'         => menu_id_of( $id ),
	);
	$values = array();
	foreach ( array_filter( acf_get_field_groups( $screen ), fn( $group ) => ! empty( $group['show_in_rest'] ) ) as $group ) {
		$fields   = array_filter( acf_get_fields( $group ), fn( $field ) => ! empty( acf_get_field_type( $field['type'] )->show_in_rest ) );
		$resource = array(
			'type'     => 'post',
			'sub_type' => 'nav_menu_item',
			'id'       => $id,
		);
		foreach ( apply_filters( 'acf/rest/get_fields', $fields, $resource, 'GET' ) as $field ) {
			$values[ $field['name'] ] = acf_format_value_for_rest( acf_get_value( $id, $field ), $id, $field, acf_get_setting( 'rest_api_format' ) );
		}
	}
	return $values;
}

/**
 * Nav Menu Roles' classes do not tell whether they show an item or hide it.
 */
function nav_menu_roles_values( $item ): array {
	return empty( $item->roles ) ? array() : array_intersect_key( get_object_vars( $item ), array_flip( array( 'roles', 'display_mode' ) ) );
}

function describe_item( $item ): array {
	$id = (int) $item->ID;
	return array_intersect_key( get_object_vars( $item ), array_flip( ITEM_KEYS ) ) + array(
		'title' => apply_filters( 'the_title', $item->title, $id ),
		'meta'  => (object) ( stored_values( $id ) + nav_menu_roles_values( $item ) + registered_meta( $id ) ),
	) + array_filter( array( 'acf' => acf_values( $item ) ) );
}

/**
 * The items that WordPress prints for one that is stored.
 */
function printed_items( $item, string $language ): array {
	return array_map( __NAMESPACE__ . '\describe_item', switcher_items( $item, $language ) ?? array( $item ) );
}
