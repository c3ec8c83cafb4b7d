<?php
/**
 * The Navigation block that a block theme's template part shows.
 *
 * @package Navwalker
 */

namespace Navwalker;

defined( 'ABSPATH' ) || exit;

/**
 * The blocks that a pattern or a template part stands for. `$seen` keeps one that includes itself from looping.
 */
function blocks_behind( array $block, array &$seen ): array {
	$slug = $block['attrs']['slug'] ?? '';
	$key  = "{$block['blockName']} $slug";
	if ( ! $slug || isset( $seen[ $key ] ) ) {
		return array();
	}
	$seen[ $key ] = true;
	if ( 'core/pattern' === $block['blockName'] ) {
		return parse_blocks( \WP_Block_Patterns_Registry::get_instance()->get_registered( $slug )['content'] ?? '' );
	}
	return 'core/template-part' === $block['blockName'] ? parse_blocks( template_part( $slug )->content ?? '' ) : array();
}

function first_navigation( array $blocks, array &$seen = array() ): ?array {
	foreach ( $blocks as $block ) {
		if ( 'core/navigation' === $block['blockName'] ) {
			return $block;
		}
		$found = first_navigation( array_merge( $block['innerBlocks'], blocks_behind( $block, $seen ) ), $seen );
		if ( $found ) {
			return $found;
		}
	}
	return null;
}

function template_part( string $slug ) {
	return get_block_template( get_stylesheet() . "//$slug", 'wp_template_part' );
}

/**
 * A theme may offer several parts for an area. The one with the area's name is the one that its templates use.
 */
function navigation_block_in( string $area ): ?array {
	$named = template_part( $area );
	foreach ( $named ? array( $named ) : get_block_templates( array( 'area' => $area ), 'wp_template_part' ) as $part ) {
		$block = 'publish' === $part->status ? first_navigation( parse_blocks( $part->content ) ) : null;
		if ( $block ) {
			return $block;
		}
	}
	return null;
}

/**
 * The navigation as core REST sends one, or null. A block with no `ref` holds its own links, or else shows the newest.
 */
function describe_navigation( string $area ): ?array {
	$block = navigation_block_in( $area );
	if ( ! $block ) {
		return null;
	}
	$ref = (int) ( $block['attrs']['ref'] ?? 0 );
	if ( ! $ref && $block['innerBlocks'] ) {
		return array(
			'slug'    => $area,
			'content' => array( 'rendered' => implode( array_map( 'render_block', $block['innerBlocks'] ) ) ),
		);
	}
	$request = new \WP_REST_Request( 'GET', '/wp/v2/navigation' );
	$request->set_query_params( array( 'per_page' => 1 ) + ( $ref ? array( 'include' => array( $ref ) ) : array() ) );
	return rest_do_request( $request )->get_data()[0] ?? null;
}
