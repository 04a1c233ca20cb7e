import WOW from '@sightline/core/wow';
import 'animate.css/animate.compat.css';

new WOW().init();
