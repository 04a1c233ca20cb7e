import WOW from 'wow.js';
import 'animate.css/animate.compat.css';

new WOW().init();
